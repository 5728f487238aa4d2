@import dev.coplanar.filter.analysis.TuningCurve
@import dev.coplanar.filter.support.text.Decimals
@param ReportPage page
!{var covers = page.design().covers();}
!{var tables = new CoverTables(page.design(), page.drawing().unit());}
@if(covers.slotMode().filter(mode -> !mode.bridges().isEmpty()).isPresent())
!{var mode = covers.slotMode().get();}
<section class="together">
  <h2>Bridges and the slot-line mode</h2>
  @template.Table(tables.bridges(mode))
  <p class="note">
    The transmission of the slot-line (even) mode past each gap alone, at ${page.frequency(page.spec().centerHz())}, where
    its effective permittivity is ${Decimals.fixed(mode.effectivePermittivity(), 2)}. A wider bridge or a narrower line stops more of it.
    The bridges’ effect on J, φ and Q is in every other figure here.
  </p>
</section>
@endif
@if(covers.tuning().isPresent())
!{var curve = covers.tuning().get();}
<section class="together">
  <h2>Tuning</h2>
  <p>Floating planes over ${tables.planes(curve)}. ${tables.usable(curve)}</p>
  @if(curve.points().size() > 1)
  <figure>
    <div class="pair trio">@for(String chart : tables.charts(curve))$unsafe{chart}@endfor</div>
    <figcaption>
      Shaded: at most ${Decimals.fixed(TuningCurve.MOST_ADDED_LOSS_DB, 0)}&nbsp;dB more loss, and a return loss of
      ${Decimals.fixed(TuningCurve.LEAST_RETURN_LOSS_DB, 0)}&nbsp;dB or within ${Decimals.fixed(TuningCurve.MOST_RETURN_LOSS_GIVEN_UP_DB, 0)}&nbsp;dB of the one judged.
    </figcaption>
  </figure>
  @endif
  @template.Table(tables.points(curve))
  @if(!curve.corrections().isEmpty())<h3>Corrections</h3>@template.Table(tables.corrections(curve))@endif
  <p class="note">Each row is a solve of the whole filter. The centre is the middle of the 3&nbsp;dB band; loss and return loss
    are read in the passband as it has moved.</p>
</section>
@endif
