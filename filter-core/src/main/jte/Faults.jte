@param java.util.List<dev.coplanar.filter.support.input.Fault> faults
<ul>
  @for(var fault : faults)
  <li>${IndexPage.place(fault)}: @template.Message(fault.cause() + "; " + fault.remedy())</li>
  @endfor
</ul>
