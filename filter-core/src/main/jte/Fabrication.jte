@import dev.coplanar.filter.output.table.FrequencyUnit
@import dev.coplanar.filter.output.table.Summary
@param FabricationNote note
!{var summary = new Summary(note.verdict());}
!{var advice = note.advice();}
!{var gaps = note.pattern().gaps().size();}
!{var warnings = note.verdict().warnings().size();}
@template.Page(title = note.label().name() + ": fabrication note, " + summary.badge(), body = @`
@raw
<style>
h1 { overflow: hidden; font-size: 24px; text-overflow: ellipsis; white-space: nowrap; }
.description { display: -webkit-box; overflow: hidden; font-size: 13px; white-space: normal; -webkit-box-orient: vertical; -webkit-line-clamp: 2; }
h2 { margin: 16px 0 4px; font-size: 15px; }
th, td { padding-block: 2px; line-height: 1.3; }
figure { margin: 0; text-align: center; }
figure svg[role] { max-height: 220px; }
.files { columns: 2; margin: 0; padding: 0; font-size: 12.5px; list-style: none; }
.files li { margin: 0; }
</style>
@endraw
@template.Header("fabrication note", note.label(), summary.subject())
<p class="verdict ${summary.outcome()}"><strong>${summary.badge()}</strong> <span>${note.release()}
  @if(warnings > 0)Before ordering, read the ${Summary.count(warnings, "warning")} in <a href="report.html">report.html</a>.@endif
</span></p>
@if(note.hasRoomForDrawing())
<figure>
  $unsafe{note.drawing().overview().markup("The top metal, from above")}
  <figcaption>Dimensions in ${note.unit().symbol()}; x = 0 where the left feed ends.</figcaption>
</figure>
@endif
<div class="columns">
  <section>
    <h2>Stack-up</h2>
    @template.Table(note.layers())
    <p class="note">εr and tan δ hold at ${FrequencyUnit.suiting(note.spec()).quantity(note.spec().centerHz())}. Do not substitute a material or a thickness.${note.calibration()}</p>
  </section>
  <section>
    <h2>Line, rules and drills</h2>
    @template.Table(note.process())
  </section>
</div>
<h2>Finish and handling</h2>
<ul>
  <li><b>Finish.</b> ${advice.finish()} ${advice.finishReason()}</li>
  <li><b>Etch.</b> ${advice.etch()}</li>
  <li><b>Tolerances.</b> ${note.tolerances()}</li>
  @if(note.board().bridged())
  <li><b>Bridges.</b> ${note.covers().bridges()}@if(note.stackup().backed() && note.board().mask().vias().isEmpty()) Join the grounds to the backing at assembly.@endif</li>
  @endif
  @if(advice.grounds().isPresent())
  <li><b>Grounds.</b> ${advice.grounds().get()}</li>
  @endif
  @if(note.stackup().housing().isPresent())
  <li><b>Housing.</b> Its walls must touch both grounds along their whole length, so the metal runs to the long edges.</li>
  @endif
  @if(!note.board().mask().plates().isEmpty())
  <li><b>Tuning.</b> ${note.covers().tuning()}</li>
  @endif
  @if(gaps > 0)
  <li><b>Test.</b> ${advice.test()}</li>
  @endif
</ul>
@if(gaps > 0)
<h2>Critical dimensions (${note.unit().symbol()})</h2>
@if(note.listedGaps() > 0)@template.Table(note.gaps())@endif
@if(gaps > note.listedGaps())<p class="note">All ${gaps} gaps are dimensioned in layout.svg.</p>@endif
@if(note.covers().listedKinds() > 0)
<h2>Bridges (${note.unit().symbol()})</h2>
@template.Table(note.covers().table())
@if(!note.covers().listsAll())<p class="note">The other bridges are dimensioned in layout.svg.</p>@endif
@endif
@endif
<h2>Files, all seen from above</h2>
<ul class="files">
  @for(var file : note.files())
  <li><a href="${file.get(0)}">${file.get(0)}</a>: ${file.get(1)}</li>
  @endfor
</ul>
`)
