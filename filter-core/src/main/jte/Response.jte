@import dev.coplanar.filter.output.chart.ResponseCharts
@import dev.coplanar.filter.support.text.Decimals
@param ReportPage page
!{var charts = new ResponseCharts(page.verdict());}
<section>
  <h2>Response</h2>
  @if(page.spec().passband().isPresent())<p>${page.passbandFigures(page.spec().passband().get())}</p>@endif
  @if(page.nextPassband().isPresent())<p>${page.nextPassband().get()}</p>@endif
  <figure>
    $unsafe{charts.whole()}
    <figcaption>
      Ports of ${Decimals.significant(page.design().portImpedanceOhm(), 4)}&nbsp;Ω.
      @if(page.spec().passband().isPresent())The limits’ passband is shaded.@endif
      @if(page.spec().ideal().isPresent())The ideal filter is the lossless prototype.@endif
      @if(!page.verdict().responseChecks().isEmpty())Hatching marks a limit’s forbidden side, and a ring the value judged.@endif
    </figcaption>
  </figure>
  <figure>
    <div class="pair">
      $unsafe{charts.transmission()}
      $unsafe{charts.reflection()}
    </div>
    <figcaption>
      @if(page.spec().passband().isPresent())The passband, close up.@else Each on its own scale.@endif
      @if(!page.spec().temperatureEnds().isEmpty())The thin curves are at the two ends of the range of temperature.@endif
      @if(page.design().refinement().isPresent())
        “Gap by gap” is the design before refinement, solved whole; the refined one is judged and drawn.
      @endif
    </figcaption>
  </figure>
  <figure>$unsafe{charts.groupDelay()}</figure>
</section>
