@import dev.coplanar.filter.output.table.FitTables
@param ReportPage page
@param dev.coplanar.filter.analysis.calibration.Fits fits
!{var tables = new FitTables(fits);}
<section class="together">
  <h2>What the fab made</h2>
  @if(!fits.explained().isEmpty())
  @template.Table(tables.boards())
  @endif
  @for(String remark : tables.remarks())
  <p>${remark}</p>
  @endfor
  @if(fits.offeredTolerances().isPresent())
  <p>For boards of the same lots, the spread suggests <code>tolerances: ${fits.offeredTolerances().get()}</code>.</p>
  @endif
  @if(!fits.explained().isEmpty())
  <p class="note">
    Fitted to the complex response, through unknown launches. The permittivity holds at ${page.frequency(fits.frequencyHz())},
    and takes up any error in a thickness. ± is one standard deviation. To design with these figures, run
    <code>mvn filter:calibrate</code> and then <code>mvn filter:lock</code>.
  </p>
  @endif
</section>
