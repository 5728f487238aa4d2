@import dev.coplanar.filter.output.chart.SlotFieldChart
@param ReportPage page
!{var drawing = page.drawing();}
!{var field = page.design().slotField();}
!{var fieldChart = SlotFieldChart.draw(field, page.design().circuit().pattern(), drawing.unit());}
<section>
  <h2>Layout</h2>
  <p>The <a href="${OutputNames.NOTE}">fabrication note</a> gives the stack-up, the finish and the files to send with an order.</p>
  <figure>
    $unsafe{drawing.overview().markup("The whole layout")}
    <figcaption>${drawing.caption()}</figcaption>
  </figure>
  <div class="pair">
    @for(var detail : drawing.details())
    <figure>$unsafe{detail.markup("Enlarged detail")}</figure>
    @endfor
  </div>
</section>
@if(fieldChart.isPresent())
<section>
  <h2>Slot field</h2>
  <figure>
    $unsafe{fieldChart.get()}
    <figcaption>The voltage across a slot at ${page.frequency(field.frequencyHz())}, for a wave of 1&nbsp;V into port 1. The gaps are shaded.</figcaption>
  </figure>
</section>
@endif
