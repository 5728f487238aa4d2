@import dev.coplanar.filter.output.chart.YieldCharts
@import dev.coplanar.filter.output.table.YieldTables
@import dev.coplanar.filter.analysis.tolerance.Yield
@import dev.coplanar.filter.analysis.tolerance.YieldText
@param ReportPage page
@param Yield found
!{var tables = new YieldTables(found);}
!{var charts = new YieldCharts(page.verdict(), found);}
<section>
  <h2>Tolerances and yield</h2>
  @if(!found.trusted())
  <p class="verdict fail"><strong>Not trusted</strong> <span>The figures below failed their check against full solves. Do not rely on them.</span></p>
  @endif
  @if(found.estimate().isPresent())
  <p><strong>Yield ${YieldText.percent(found.estimate().get().share())}.</strong> ${tables.headline(found.estimate().get())}</p>
  @template.Table(tables.limits())
  @else
  <p>The spec sets no limit on the response, so there is no yield to count.</p>
  @endif
  <figure>
    $unsafe{charts.whole()}
    <div class="pair">
      $unsafe{charts.transmission()}
      $unsafe{charts.reflection()}
    </div>
    <figcaption>
      At each frequency, the darker band holds the middle 90&nbsp;% of the samples, and the lighter one reaches to the corners.
      ${tables.sampling()}
    </figcaption>
  </figure>
  @if(!found.causes().isEmpty())
  <h3>Causes, the largest first</h3>
  @template.Table(tables.causes())
  <p class="note">
    Each cause alone, at the lower / upper end of its tolerance. Etch is how far every edge of the metal recedes, so a
    width changes by twice as much. Replace an assumed tolerance with your supplier’s.
  </p>
  <h3>The worst corners</h3>
  @template.Table(tables.corners())
  <p class="note">
    Samples and corners come from a fast model, which is tried against full solves at the two variants shown. The centre is that
    of the 3&nbsp;dB band, and the loss is at ${page.frequency(page.spec().centerHz())}.
  </p>
  @endif
</section>
