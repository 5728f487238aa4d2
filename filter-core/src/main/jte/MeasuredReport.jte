@param MeasuredPage page
@template.Page(title = page.label().name() + ": measurements", body = @`
@template.Header("measurement report", page.label(), page.subject() + ". The spec has no filter and no limits, so nothing was judged.")
@template.Warnings(page.measurements().warnings())
@template.Measurements(page.measurements(), java.util.Optional.empty())
<footer>Written with this report:&ensp;<a href="${OutputNames.JSON}">${OutputNames.JSON}</a></footer>
`)
