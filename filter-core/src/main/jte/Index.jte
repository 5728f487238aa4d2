@import dev.coplanar.filter.output.table.Summary
@import dev.coplanar.filter.output.outcome.Outcome
@param dev.coplanar.filter.output.outcome.Roster roster
@template.Page(title = "Filters", body = @`
<header>
  <p class="kicker">Coplanar design reports</p>
  <h1>Filters</h1>
  <p class="subject">${IndexPage.tally(roster)}</p>
</header>
@if(!roster.idlePatterns().isEmpty())
<div class="warnings">
  <h3>${Summary.count(roster.idlePatterns().size(), "warning")}</h3>
  <ul>
    @for(var clause : roster.idlePatterns())
    <li>@template.Message(clause)</li>
    @endfor
  </ul>
</div>
@endif
@if(!roster.outcomes().isEmpty())
<h2>Specs</h2>
<table class="index">
  <thead><tr><th>Spec</th><th>Result</th><th>Design</th></tr></thead>
  <tbody>
    @for(var outcome : IndexPage.specs(roster))
    <tr class="${IndexPage.style(outcome)}">
      @if(outcome.status() == Outcome.Status.INVALID)
      <th><bdi>${outcome.name()}</bdi></th>
      <td><span class="badge">invalid</span></td>
      <td>@template.Faults(outcome.faults())</td>
      @else
      <th><a href="${IndexPage.link(outcome)}"><bdi>${outcome.name()}</bdi></a></th>
      <td><span class="badge">${IndexPage.badge(outcome)}</span></td>
      <td>
        @if(!outcome.synopsis().description().isEmpty())<p class="description">${outcome.synopsis().description()}</p>@endif
        <p>${outcome.synopsis().subject()}</p>
        @if(!IndexPage.note(outcome).isEmpty())<p class="note">${IndexPage.note(outcome)}</p>@endif
        @for(var check : outcome.checks())
        @if(!check.passes() || check.marginal())
        <p class="note">
          <code>${check.name()}</code> ${check.finding()}
          @if(check.marginal())<span class="badge marginal">marginal</span>@endif
        </p>
        @endif
        @endfor
      </td>
      @endif
    </tr>
    @endfor
  </tbody>
</table>
@endif
@if(!IndexPage.compared(roster).isEmpty())
@template.Comparison(IndexPage.compared(roster))
@endif
@if(!roster.omissions().isEmpty())
<h2>Left out</h2>
<p class="note">This build did not check these. Any folder of theirs is from an earlier build.</p>
<table class="index">
  <thead><tr><th>File</th><th>Why</th></tr></thead>
  <tbody>
    @for(var omission : roster.omissions())
    <tr><th><bdi>${omission.name()}</bdi></th><td>@template.Message(omission.reason())</td></tr>
    @endfor
  </tbody>
</table>
@endif
`)
