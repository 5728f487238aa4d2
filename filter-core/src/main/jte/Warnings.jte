@import dev.coplanar.filter.output.table.Summary
@param java.util.List<dev.coplanar.filter.support.input.Fault> warnings
@if(!warnings.isEmpty())
<div class="warnings">
  <h3>${Summary.count(warnings.size(), "warning")}</h3>
  @template.Faults(warnings)
</div>
@endif
