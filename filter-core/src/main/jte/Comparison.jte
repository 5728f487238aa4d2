@import dev.coplanar.filter.output.chart.OverlayCharts
@import dev.coplanar.filter.output.outcome.Outcome
@import dev.coplanar.filter.output.table.ComparisonTable
@param java.util.List<Outcome> compared
<h2>Side by side</h2>
@template.Table(ComparisonTable.of(compared))
<p class="note">
  Loss and match are the worst in the passband, and rejection is the least in each stopband. The length runs from the first
  gap to the last, and the outline is that of the whole part.
</p>
@for(String chart : OverlayCharts.of(compared))
<figure>$unsafe{chart}</figure>
@endfor
