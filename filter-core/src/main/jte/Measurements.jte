@import dev.coplanar.filter.output.chart.MeasurementCharts
@import dev.coplanar.filter.analysis.measurement.MeasuredGap
@import dev.coplanar.filter.analysis.measurement.MeasuredLine
@import dev.coplanar.filter.analysis.measurement.MeasuredResonator
@param dev.coplanar.filter.analysis.measurement.Measurements measurements
@param java.util.Optional<dev.coplanar.filter.analysis.verdict.Verdict> verdict
@for(var measurement : measurements.all())
!{var view = new MeasurementView(measurement, measurements);}
!{var charts = new MeasurementCharts(measurement, measurements, verdict);}
!{var whole = charts.whole();}
!{var causes = view.causes();}
<section>
  <h2>Measured ${view.kind()}: <code>${measurement.reading().request().name()}</code></h2>
  @if(view.earlierMask().isPresent())
  <p>This is of ${view.earlierMask().get()}. It is compared with that mask, and does not gate the present one.</p>
  @endif
  @if(view.explanation().isPresent() || view.flaws().isPresent())<p>${view.explanation().orElse("")} ${view.flaws().orElse("")}</p>@endif
  @if(whole.isPresent())
  <figure>
    $unsafe{whole.get()}
    @if(charts.showsPrediction())
    <figcaption>Solid curves are measured. A fit includes the launches, and the prediction does not. Any limits and rings are those of the checks on this file.</figcaption>
    @endif
  </figure>
  @endif
  <div class="pair measured">
    <figure>$unsafe{charts.close()}</figure>
    <div>
      @template.Table(view.table())
      <p class="note">
        <code>${measurement.reading().request().key()}</code>: ${view.provenance()}
        @if(measurement instanceof MeasuredResonator resonator)
        ± is one standard deviation of the fit. Loss is that of the resonance alone; external Q and J are those of each
        of two equal gaps, closing ${resonator.harmonic() == 1 ? "a half wave" : resonator.harmonic() + " half waves"}.
        @elseif(measurement instanceof MeasuredGap strap && strap.isStrap())
        K is over the line’s impedance; φ is the phase, counted from a short, at the strap’s electrical centre line, which lies ℓ from port 1.
        @elseif(measurement instanceof MeasuredGap)
        J is over the line’s admittance; φ is the phase at the gap’s electrical centre line, which lies ℓ from port 1.
        @elseif(measurement instanceof MeasuredLine)
        Loss and delay include the launches.
        @else
        The centre is the geometric mean of the two frequencies 3&nbsp;dB below the peak.
        @endif
      </p>
    </div>
  </div>
  @if(causes.isPresent())
  <div class="together">
    <h3>What would shift the centre as far</h3>
    @template.Table(causes.get())
    <p class="note">
      To first order, each with the change of bandwidth that it brings; “both” is the pair that gives the measured one.
      Loss, a housing or a connector can shift a passband too.
    </p>
  </div>
  @endif
</section>
@endfor
