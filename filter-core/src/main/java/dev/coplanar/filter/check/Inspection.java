package dev.coplanar.filter.check;

import dev.coplanar.filter.design.FilterDesign;
import dev.coplanar.filter.extension.DesignCheck;
import dev.coplanar.filter.layout.Mask;
import dev.coplanar.filter.loader.Extension;
import dev.coplanar.filter.loader.ExtensionException;
import dev.coplanar.filter.loader.Extensions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** One provider's look at one design: what it is shown, and what it finds. */
final class Inspection extends DesignView implements DesignCheck.Results {

    private record Figure(String name, Check.Bound bound, double value, double limit, String unit, String remedy) {}

    private final Extension<DesignCheck> extension;
    private final List<Check> judged = new ArrayList<>();
    private final List<Figure> figures = new ArrayList<>();
    private volatile boolean readUnconverged;

    private Inspection(Extension<DesignCheck> extension, FilterDesign design, Mask mask) {
        super(design, mask);
        this.extension = extension;
    }

    /**
     * Every provider's checks.
     *
     * @throws ExtensionException if one fails, or gives what cannot be judged
     */
    static List<Check> of(FilterDesign design, Mask mask, Extensions extensions) {
        List<Check> all = new ArrayList<>();
        Map<String, Extension<DesignCheck>> owners = new HashMap<>();
        for (Extension<DesignCheck> extension : extensions.checks()) {
            for (Check check : extension.call(new Inspection(extension, design, mask)::run)) {
                Extension<DesignCheck> earlier = owners.put(check.name(), extension);
                if (earlier != null) {
                    throw extension.fault("gives the check `" + check.name() + "`, which " + earlier + " gave before");
                }
                all.add(check);
            }
        }
        return all;
    }

    /** For the built-in providers, whose checks say more than {@link DesignCheck.Results} can. */
    void addAll(List<? extends Check> checks) {
        judged.addAll(checks);
    }

    @Override
    public Scattering responseAt(double frequencyHz) {
        Scattering response = super.responseAt(frequencyHz);
        if (!design().response().convergedOver(new dev.coplanar.filter.network.Band(frequencyHz, frequencyHz))) {
            readUnconverged = true;
        }
        return response;
    }

    @Override
    public synchronized void atMost(String name, double value, double limit, String unit, String remedy) {
        figures.add(new Figure(name, Check.Bound.AT_MOST, value, limit, unit, remedy));
    }

    @Override
    public synchronized void atLeast(String name, double value, double limit, String unit, String remedy) {
        figures.add(new Figure(name, Check.Bound.AT_LEAST, value, limit, unit, remedy));
    }

    // Figures are examined after the provider has returned, so that it cannot catch their refusal and pass.
    private List<Check> run(DesignCheck provider) {
        provider.check(this, this);
        return Stream.concat(
                        judged.stream(), figures.stream().map(this::examined).map(this::judge))
                .toList();
    }

    private Figure examined(Figure figure) {
        if (!figure.name().matches("[\\w.-]{1,64}")) {
            throw extension.fault("names a check `" + figure.name()
                    + "`, which is not 1 to 64 ASCII letters, digits, dots, hyphens and underscores");
        }
        if (!Double.isFinite(figure.value()) || !Double.isFinite(figure.limit())) {
            throw extension.fault("gives the check `" + figure.name() + "` the value " + figure.value()
                    + " and the limit " + figure.limit() + ", which must both be finite numbers");
        }
        if (!figure.unit().matches("[ -~]{0,16}")) {
            throw extension.fault(
                    "gives the check `" + figure.name() + "` a unit that is not up to 16 characters of ASCII");
        }
        return figure;
    }

    private Check judge(Figure figure) {
        Check plain = check(figure, Optional.empty());
        String remedy =
                readUnconverged ? Advice.UNTRUSTED : figure.remedy().strip().replaceAll("[\\s\\p{Cc}]+", " ");
        return plain.passes()
                ? plain
                : check(figure, Optional.of(remedy + (remedy.isEmpty() ? "" : " ") + "(checked by " + extension + ")"));
    }

    private Check check(Figure figure, Optional<String> advice) {
        return new ExtensionCheck(
                "extensions." + figure.name(),
                figure.bound(),
                figure.limit(),
                figure.value(),
                readUnconverged ? Double.POSITIVE_INFINITY : 0,
                figure.unit(),
                advice);
    }
}
