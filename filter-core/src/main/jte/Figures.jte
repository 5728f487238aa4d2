@import dev.coplanar.filter.output.table.FilterTables
@import dev.coplanar.filter.output.table.LineTables
@import dev.coplanar.filter.output.table.Summary
@import dev.coplanar.filter.support.text.Decimals
@param ReportPage page
!{var design = page.design();}
!{var filter = new FilterTables(design, page.drawing().unit());}
!{var line = new LineTables(design, page.drawing().unit());}
@if(design.predistortion().isPresent())
!{var made = design.predistortion().get();}
<section class="together">
  <h2>Predistortion</h2>
  @template.Table(filter.predistortion(made))
  <p class="note">
    Both prototypes have resonators of Q ${FilterTables.quality(made.unloadedQ())},
    @if(page.spec().givenQ().isPresent())from the spec’s <code>givenQ</code>.@else that of the plain filter’s gaps.@endif
    Predistortion flattens the passband by reflecting the power that the middle of the band has to spare, so the
    shape holds only between a well-matched source and load.
  </p>
</section>
@endif
@if(!design.gaps().isEmpty())
<section class="together">
  <h2>Inverters</h2>
  @template.Table(filter.inverters())
  <p class="note">
    Each gap alone, at ${page.frequency(page.spec().centerHz())}. J is over the line’s admittance; φ is the phase at the
    gap’s electrical centre line, which lies ℓ from its left edge. Q is the solved unloaded Q of a half-wave resonator on
    that side, closed by the gap’s mirror image.
    @if(design.circuit().pattern().isGrounded())
    A strap’s K is over the line’s impedance, and its φ is counted from a short. Both include the narrow sections that touch
    it. Between a gap and a strap, Q is that of the quarter wave that is there.
    @endif
  </p>
  @if(page.spec().ideal().isPresent())
  !{var g = design.ladder().orElseThrow().g();}
  <h3>Low-pass prototype${design.predistortion().isPresent() ? ", predistorted" : ""}</h3>
  <div class="values">
    @for(int k = 0; k < g.size(); k++)<span><i>g<sub>${k}</sub></i> ${Decimals.fixed(g.get(k), 4)}</span>@endfor
  </div>
  @endif
</section>
@endif
@if(design.refinement().isPresent())
!{var refinement = design.refinement().get();}
<section class="together">
  <h2>Refinement</h2>
  <p>
    @if(refinement.converged())Converged in
    @else <strong>Did not converge.</strong> This is the best design found in
    @endif
    ${Summary.count(refinement.solves(), "solve")} of the whole filter.
  </p>
  @template.Table(filter.refinement(refinement.gapByGap()))
</section>
@endif
<section class="together">
  <h2>Line and stack-up</h2>
  <div class="columns">
    <div><h3>The line at ${page.frequency(design.line().frequencyHz())}</h3>@template.Table(line.line())</div>
    <div><h3>Stack-up and process</h3>@template.Table(line.stackup())</div>
  </div>
  @if(!page.spec().materials().isEmpty())
  <h3>Sources of material data</h3>
  <ul class="note">
    @for(var material : page.spec().materials())<li><strong>${material.name()}</strong>: ${material.source()}</li>@endfor
  </ul>
  @endif
</section>
