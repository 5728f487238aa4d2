@param String kind
@param dev.coplanar.filter.support.text.Label label
@param String subject
<header>
  <p class="kicker">Coplanar ${kind}</p>
  <h1><bdi>${label.name()}</bdi></h1>
  @if(label.description().isPresent())<p class="description">${label.description().get()}</p>@endif
  <p class="subject">${subject}</p>
</header>
