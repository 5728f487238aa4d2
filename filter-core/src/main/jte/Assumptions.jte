@param ReportPage page
!{var structure = page.design().circuit();}
!{var stackup = structure.stackup();}
<section class="together">
  <h2>What the model assumes</h2>
  <ul>
    @if(!structure.pattern().gaps().isEmpty())
    <li><strong>Method.</strong> Each gap is solved full-wave, by a spectral Galerkin method on the field in the bare
      areas. The response is the cascade of the solved gaps and lossy lines, plus the coupling of every pair of gaps
      through radiation and surface waves.</li>
    @endif
    @if(structure.pattern().isGrounded() || structure.pattern().hasSteps())
    <li><strong>Straps and narrow sections</strong> are solved in the same way, each with its own metal’s loss.
      @if(stackup.fence().isPresent() && structure.pattern().cutDepthM(structure.line()) > 0)The via fence goes round the cuts, and is solved as a wall that steps back there.@endif</li>
    @endif
    @if(page.spec().referencePlanes() == dev.coplanar.filter.spec.ReferencePlanes.ENDS)
    <li><strong>Reference planes</strong> are the two ends of the metal. Feeds, tapers and pads are in every figure, a taper
      as a row of solved lines. Probes and connectors are not.</li>
    @else
    <li><strong>Reference planes</strong> are the ${structure.pattern().gaps().isEmpty() ? "two ends of the line" : "outer edges of the outer gaps"}.</li>
    <li><strong>Feeds.</strong> Where the line’s impedance differs from the ports’, the feeds’ mismatch is in every figure.
      Their loss and delay are not, and neither are tapers, pads, probes and connectors.</li>
    @endif
    <li><strong>Surroundings.</strong>
      @if(stackup.housing().isPresent())The housing is an endless channel. Its lid and floor are of the same metal as the top, and its walls are perfect.
      @else Ground planes and substrate are unbounded.
      @endif
      @if(stackup.hasOpenEdges())What the grounds’ real edges radiate is in each check’s error.@endif
      @if(stackup.coating().isPresent())The coating is equally thick on the metal’s top, its walls and the floor of every space.
      @else No solder mask or other coating covers the line.
      @endif
      @if(stackup.backed())The backing is of the same metal as the top, and its loss is included.
      @elseif(stackup.housing().isEmpty())Air lies below, so the part must be mounted clear of metal.
      @endif
      @if(stackup.fence().isPresent())Each row of vias is solved as a solid wall at its equivalent position.@endif
      @if(stackup.lidHeightM().isPresent())The lid is a perfect, unbounded conductor.@endif</li>
    <li><strong>Mode.</strong> The response is that of the symmetric coplanar mode, so the two grounds must be at equal potential.</li>
    @if(!structure.pattern().overlays().isEmpty() || page.design().covers().tuning().isPresent())
    <li><strong>Bridges and tuning planes</strong> are thin, perfect conductors. A plane is joined to nothing, and its holder is left out.</li>
    @endif
    <li><strong>Metal</strong>
      @if(stackup.metal().isPerfect())is a perfect conductor, of rectangular cross-section if it has a thickness.
      @elseif(stackup.metal().superconductor().isPresent())superconducts, with the kinetic inductance of its rectangular cross-section.
        @if(page.spec().temperature().isEmpty())It is taken as far below its critical temperature, and loses nothing.@endif
      @else has a rectangular cross-section, whose eddy currents give the conductor loss.
        @if(stackup.metal().roughnessM() > 0)Roughness raises it by Hammerstad’s factor.@else Its surface is smooth.@endif
        @if(!stackup.metal().finish().isEmpty())The finish lies on its top and its walls, within the drawn size.@endif
      @endif</li>
    <li><strong>Dielectrics</strong> are isotropic${stackup.layers().stream().anyMatch(layer -> layer.anisotropy() != 1) ? " but for those with a figure in the plane" : ""}.
      @if(stackup.layers().stream().anyMatch(layer -> layer.statedAtHz().isPresent()))
      A layer whose figures are shown with a frequency follows a causal wide-band law; any other is constant.
      @else Permittivity and loss tangent are constant in frequency.
      @endif</li>
    <li><strong>Error</strong> is the difference from the next lower resolution, plus what the warnings leave in doubt. It
      does not cover material or etch tolerance.</li>
    @if(page.spec().calibration().isPresent())
    <li><strong>Calibration.</strong> The stack-up and the mask have these measured figures in place of the spec’s:
      ${dev.coplanar.filter.output.table.FitTables.typeset(dev.coplanar.filter.analysis.calibration.Estimate.words(page.spec().calibration().get()))}.
      Their uncertainty is in no check’s error.</li>
    @endif
    @if(page.spec().gapTable().isPresent())
    <li><strong>Gap table.</strong> Gaps and strips are sized from <code>${page.spec().gapTable().get().name()}</code>. The
      curves, the checks and the table of inverters come from the solver, for those sizes.</li>
    @endif
    @if(page.spec().givenQ().isPresent())
    <li><strong>Given Q.</strong> <code>excessLoss</code> is judged on Cohn’s estimate from <code>givenQ</code>, plus any
      loss by mistuning. The curves
      and every other check come from the solved response.</li>
    @endif
  </ul>
</section>
