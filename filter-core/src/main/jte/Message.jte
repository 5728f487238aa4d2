@param String text
<%-- A message quotes keys in backticks, as the log shows them. If they do not pair up, one is the user's own. --%>
!{String[] pieces = text.split("\u0060", -1);}
!{String[] parts = pieces.length % 2 == 1 ? pieces : new String[] {text};}
@for(int index = 0; index < parts.length; index++)@if(index % 2 == 0)${parts[index]}@else<code>${parts[index]}</code>@endif@endfor
