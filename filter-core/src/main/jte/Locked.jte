@import dev.coplanar.filter.output.table.LockedFigures
@param ReportPage page
@if(page.spec().lock().isPresent())
<section>
  <h2>Locked artwork</h2>
  <p>Nothing was sized: the geometry is that of <code>${page.spec().lock().get().fileName()}</code>, and the mask has the
    fingerprint that is recorded there. A figure can still move with the accuracy, the sweep or the plugin’s version.</p>
  @template.Table(LockedFigures.table(page.design()))
  @if(!page.spec().earlierLocks().isEmpty())
  <h3>Revisions</h3>
  <ul>
    @for(String revision : LockedFigures.revisions(page.spec()))
    <li>${revision}</li>
    @endfor
  </ul>
  @endif
</section>
@endif
