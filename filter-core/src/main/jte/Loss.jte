@import dev.coplanar.filter.output.table.FilterTables
@import dev.coplanar.filter.output.table.LossTable
@param ReportPage page
@if(page.design().budget().isPresent())
!{var budget = page.design().budget().get();}
!{var table = new LossTable(budget);}
!{var ideal = page.spec().ideal().orElseThrow();}
<section class="together">
  <h2>Loss budget</h2>
  <div class="scroll">
  <table>
    <thead>
      <tr>
        <th></th>
        <th class="group" colspan="${table.causes().size() + 1}">Unloaded Q</th><th></th>
        <th class="group" colspan="${table.causes().size() + 1}">Excess loss (dB)</th><th></th>
      </tr>
      <tr>
        <th>Resonator</th>
        @for(var cause : table.causes())<th>${cause.name()}</th>@endfor
        <th>Total</th><th></th>
        @for(var cause : table.causes())<th>$unsafe{cause.swatch()} ${cause.name()}</th>@endfor
        <th>Total</th><th></th>
      </tr>
    </thead>
    <tbody>
      @for(int index = 0; index < budget.resonators().size(); index++)
      !{var resonator = budget.resonators().get(index);}
      <tr>
        <th>${index + 1}</th>
        @for(var cause : table.causes())<td>${FilterTables.quality(cause.q().applyAsDouble(resonator.q()))}</td>@endfor
        <td>${FilterTables.quality(resonator.q().total())}</td><td></td>
        @for(var cause : table.causes())<td>${LossTable.decibels(cause.lossDb().applyAsDouble(resonator))}</td>@endfor
        <td>${LossTable.decibels(resonator.totalDb())}</td>
        <td>$unsafe{table.bar(resonator)}</td>
      </tr>
      @endfor
    </tbody>
    <tfoot>
      @if(page.design().predistortion().isPresent())
      <tr>
        <th colspan="${2 * table.causes().size() + 3}">Added by predistortion</th>
        <td>${LossTable.decibels(budget.predistortionDb())}</td><td></td>
      </tr>
      @endif
      <tr>
        <th colspan="${table.causes().size() + 3}">${page.design().predistortion().isPresent() ? "In all" : "All resonators"}</th>
        @for(var cause : table.causes())<td>${LossTable.decibels(budget.sumDb(cause.lossDb()))}</td>@endfor
        <td>${LossTable.decibels(budget.excessLossDb())}</td><td></td>
      </tr>
    </tfoot>
  </table>
  </div>
  <p class="note">
    Cohn’s estimate at ${page.frequency(ideal.centerHz())}, from
    @if(budget.given())the spec’s <code>${page.spec().givenQ().isPresent() ? "givenQ" : "gapTable"}</code>.@else computed Q.@endif
    The solved response loses ${LossTable.decibels(page.solvedExcessLossDb(ideal))}&nbsp;dB beyond the ideal filter there:
    it also holds mismatch and the coupling of resonators through their radiation, which the estimate leaves out.
  </p>
</section>
@endif
