@import dev.coplanar.filter.output.table.CheckRow
@param ReportPage page
@param java.util.List<CheckRow> rows
@if(!rows.isEmpty())
<div class="scroll">
<table class="checks">
  <thead>
    <tr>
      <th>Check</th><th class="words">Result</th><th>Holds over</th><th>Limit</th><th>Value</th><th>Error</th>
      <th>Margin</th><th class="words">Unit</th><th>Worst at</th><th>Spec line</th>
    </tr>
  </thead>
  @for(CheckRow row : rows)
  <tbody class="${row.outcome()}">
    <tr>
      <th><code>${row.check().name()}</code></th>
      <td class="words">
        <span class="badge">${row.outcome()}</span>
        @if(row.check().marginal())<span class="badge marginal">marginal</span>@endif
        @if(!row.check().trusted())<span class="badge">not trusted</span>@endif
      </td>
      <td>${row.scope()}</td><td>${row.limit()}</td><td class="strong">${row.value()}</td><td>${row.error()}</td>
      <td class="margin">${row.margin()}</td><td class="words">${row.unit()}</td><td>${row.worst()}</td><td>${row.specLine()}</td>
    </tr>
    @if(row.isEstimate())
    <tr class="advice"><td colspan="10">
      Cohn’s estimate from the spec’s <code>givenQ</code>. The solved response has
      ${dev.coplanar.filter.support.text.Decimals.fixed(page.solvedExcessLossDb(page.spec().ideal().orElseThrow()), 2)}&nbsp;dB.
    </td></tr>
    @endif
    @if(row.advice().isPresent())
    <tr class="advice"><td colspan="10">@template.Message(row.advice().get())</td></tr>
    @endif
  </tbody>
  @endfor
</table>
</div>
@endif
@template.Warnings(page.verdict().warnings())
