package dev.coplanar.filter.support.quantity;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** A usual mistake, and the sign by which it shows in a text that was refused. */
public record Slip(Pattern sign, String reason, String remedy) {

    public Slip(String sign, String reason, String remedy) {
        this(Pattern.compile(sign, Pattern.CASE_INSENSITIVE), reason, remedy);
    }

    public static Optional<Refusal> first(List<Slip> slips, String text) {
        return slips.stream()
                .filter(slip -> slip.sign.matcher(text).find())
                .findFirst()
                .map(slip -> new Refusal(slip.reason, slip.remedy));
    }
}
