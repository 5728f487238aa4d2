@import dev.coplanar.filter.output.table.QualityCause
@param CurvesPage page
!{var charts = page.charts();}
!{var byStrength = charts.qualityByStrength();}
@template.Page(title = page.label().name() + ": design curves", body = @`
@template.Header("design curves", page.label(), page.subject())
@template.Warnings(page.curves().warnings())
@if(!page.curves().marks().isEmpty())
<section class="together">
  <h2>The spec’s gaps</h2>
  @template.Table(page.marks())
  <p class="note">${page.origin()}. Each is solved alone, with any outer fingers on its left, and ringed in the charts.</p>
</section>
@endif
@if(page.curves().curves().stream().anyMatch(curve -> curve.lowRadiation()))
<p class="note">
  Thin lines are the long gaps of <code>gapShapes</code>. A design takes one for the loss of the whole filter, and not
  for its Q here, so only plain gaps are ringed. That Q leaves out the energy which a long gap stores.
</p>
@endif
<h2>Inverter</h2>
<figure>
  $unsafe{charts.strength()}
  <figcaption>
    J over the line’s admittance. A gap’s length runs between the full-width strips on its two sides, so it includes its
    fingers. A curve ends where sizing stops searching or, for a plain gap, where J turns back.
    @if(page.curves().hasStraps())A strap’s K is over the line’s impedance. It is drawn against its width or, if it has cuts, their depth.@endif
  </figcaption>
</figure>
<div class="pair"><figure>$unsafe{charts.phase()}</figure><figure>$unsafe{charts.centerLine()}</figure></div>
<p class="note">φ is the phase at the gap’s electrical centre line, which lies ℓ from its left edge. Colours are as above.</p>
<h2>Unloaded Q</h2>
@if(byStrength.isEmpty())
<p>No gap loses any power on this line.</p>
@else
<figure>
  $unsafe{byStrength.get()}
  <figcaption>The harmonic mean of a gap’s two sides, with every cause of loss. Sizing takes the highest plain curve at each J, or a simpler one within 1&nbsp;%.</figcaption>
</figure>
<div class="pair">@for(String chart : charts.quality(QualityCause.TOTAL))<figure>$unsafe{chart}</figure>@endfor</div>
<p class="note">
  Each side’s Q is that of a half-wave resonator there, closed by the gap’s mirror image. The outer fingers belong to the
  left side.
</p>
<h2>Q by cause</h2>
@for(var cause : QualityCause.PARTS)
!{var sides = charts.quality(cause);}
@if(sides.isEmpty())
<p class="note">${cause.name()} loss is zero.</p>
@else
<div class="pair">@for(String chart : sides)<figure>$unsafe{chart}</figure>@endfor</div>
@endif
@endfor
@endif
<footer>
  Computed, not measured: solved from <code>${page.specFile()}</code> at ${page.accuracy()} accuracy. The figures are in
  <a href="${OutputNames.CURVES_TABLE}">${OutputNames.CURVES_TABLE}</a>, which a spec can name as its <code>gapTable</code>.
</footer>
`)
