@import dev.coplanar.filter.output.table.Summary
@param ReportPage page
!{var summary = new Summary(page.verdict());}
@template.Page(title = page.label().name() + ": " + summary.badge(), body = @`
@template.Header("design report", page.label(), summary.subject())
<p class="verdict ${summary.outcome()}"><strong>${summary.badge()}</strong> <span>${summary.sentence()}</span></p>
@template.Checks(page, summary.checks())
@template.Response(page)
@template.Surroundings(page)
@if(page.design().search().isPresent())
@template.Search(page, page.design().search().get())
@endif
@if(page.verdict().underTolerances().isPresent())
@template.Tolerances(page, page.verdict().underTolerances().get())
@endif
@if(!page.verdict().measurements().all().isEmpty())
@template.Measurements(page.verdict().measurements(), java.util.Optional.of(page.verdict()))
@endif
@if(!page.verdict().measurements().fits().boards().isEmpty())
@template.Fits(page, page.verdict().measurements().fits())
@endif
@template.Layout(page)
@template.Locked(page)
@template.Loss(page)
@template.Figures(page)
@template.Covers(page)
@template.Assumptions(page)
<footer>
  Predicted from <code>${page.specFile()}</code> at ${page.accuracy()} accuracy, for mask ${page.maskName()}. Written with this report:
  @for(String file : OutputNames.OF_A_DESIGN)
    @if(!file.equals(OutputNames.REPORT))&ensp;<a href="${file}">${file}</a>@endif
  @endfor
</footer>
`)
