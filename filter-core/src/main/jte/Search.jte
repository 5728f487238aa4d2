@import dev.coplanar.filter.analysis.SearchResult
@import dev.coplanar.filter.output.chart.SearchCharts
@import dev.coplanar.filter.output.table.SearchTables
@param ReportPage page
@param SearchResult found
!{var tables = new SearchTables(page.spec(), found);}
!{var charts = new SearchCharts(page.spec().limits(), found.candidates());}
<section>
  <h2>${found.conflict().isEmpty() ? "Why this design" : "Why nothing passes"}</h2>
  <p>${tables.reasons()}</p>
  <figure>
    <div class="pair">
      $unsafe{charts.loss()}
      $unsafe{charts.yieldOrMargin()}
    </div>
    <figcaption>Each ring is one order of one kind on one line, tuned for the limits. Those that are far worse lie outside.</figcaption>
  </figure>
  @template.Table(tables.candidates())
  <p class="note">
    A screened candidate rests on a circuit model, a solved one on rough solves of the whole filter, and a verified one on
    all that a drawn filter is put through. The margin is the least of any limit on the response, with 5&nbsp;% of a loss or
    a delay counted as a decibel. Yields are of the search’s own samples, and the verdict above is of fresh ones.
  </p>
</section>
