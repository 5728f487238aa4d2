package dev.coplanar.filter.analysis.check;

import dev.coplanar.filter.analysis.FilterDesign;
import dev.coplanar.filter.extension.DesignCheck;
import dev.coplanar.filter.mask.Mask;
import dev.coplanar.filter.network.Response;
import dev.coplanar.filter.support.loader.Extension;
import dev.coplanar.filter.support.loader.ExtensionException;
import dev.coplanar.filter.support.loader.Extensions;
import dev.coplanar.filter.support.numerics.Memo;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** One provider's look at one design: what it is shown, and what it finds. */
public final class Inspection extends DesignView implements DesignCheck.Results {

    private record Figure(String name, Check.Bound bound, double value, double limit, String unit, String remedy) {

        /** How much worse it is among other figures; infinite if it is not among them. */
        double harmIn(List<Figure> others) {
            return others.stream()
                    .filter(other -> other.name.equals(name))
                    .mapToDouble(other -> -bound.margin(other.value, value))
                    .max()
                    .orElse(Double.POSITIVE_INFINITY);
        }
    }

    private final Extension<DesignCheck> extension;
    private final List<Figure> figures = new ArrayList<>();
    private final Set<dev.coplanar.filter.network.Band> read = ConcurrentHashMap.newKeySet();

    private Inspection(Extension<DesignCheck> extension, FilterDesign design, Mask mask) {
        super(design, mask);
        this.extension = extension;
    }

    /**
     * Every provider's checks.
     *
     * @throws ExtensionException if one fails, or gives what cannot be judged
     */
    public static List<ExtensionCheck> of(Prediction prediction, Mask mask, Extensions extensions) {
        List<ExtensionCheck> all = new ArrayList<>();
        Map<String, Extension<DesignCheck>> owners = new HashMap<>();
        for (Extension<DesignCheck> extension : extensions.checks()) {
            for (ExtensionCheck check : extension.call(
                    provider -> new Inspection(extension, prediction.design(), mask).run(provider, prediction))) {
                Extension<DesignCheck> earlier = owners.put(check.name(), extension);
                if (earlier != null) {
                    throw extension.fault("gives the check `" + check.name() + "`, which " + earlier + " gave before");
                }
                all.add(check);
            }
        }
        return all;
    }

    @Override
    public Scattering responseAt(double frequencyHz) {
        Scattering response = super.responseAt(frequencyHz);
        read.add(new dev.coplanar.filter.network.Band(frequencyHz, frequencyHz));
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
    private List<ExtensionCheck> run(DesignCheck provider, Prediction prediction) {
        provider.check(this, this);
        Memo<Response, List<Figure>> onRival = new Memo<>(rival -> {
            Inspection again = new Inspection(extension, design().with(design().accuracy(), rival, rival), mask());
            provider.check(again, again);
            return again.figures;
        });
        return figures.stream()
                .map(this::examined)
                .map(figure -> judge(
                        figure, prediction.doubted(List.copyOf(read), rival -> figure.harmIn(onRival.get(rival)))))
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

    private ExtensionCheck judge(Figure figure, Uncertainty uncertainty) {
        Function<Optional<String>, ExtensionCheck> check = cure -> new ExtensionCheck(
                "extensions." + figure.name(),
                figure.bound(),
                figure.limit(),
                figure.value(),
                uncertainty,
                figure.unit(),
                cure);
        ExtensionCheck plain = check.apply(Optional.empty());
        String remedy = figure.remedy().strip().replaceAll("[\\s\\p{Cc}]+", " ");
        return plain.passes()
                ? plain
                : check.apply(Optional.of(remedy + (remedy.isEmpty() ? "" : " ") + "(checked by " + extension + ")"));
    }
}
