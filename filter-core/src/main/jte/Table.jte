@import dev.coplanar.filter.output.table.Table
@param Table table
<div class="scroll">
<table>
  @if(!table.head().isEmpty())
  <thead><tr>@for(String name : table.head())<th>${name}</th>@endfor</tr></thead>
  @endif
  <tbody>
    @for(var row : table.rows())
    <tr><th>${row.get(0)}</th>@for(String cell : row.subList(1, row.size()))<td>${cell}</td>@endfor</tr>
    @endfor
  </tbody>
</table>
</div>
