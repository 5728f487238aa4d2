package dev.coplanar.filter.field;

import dev.coplanar.filter.field.Basis.Term;
import java.util.ArrayList;
import java.util.List;

/**
 * A row of elements. The field along the axis is a sum of pulses, which may jump; the field across it is a sum of
 * values, which may not. Each value's derivative is a sum of pulses, so a gradient has exactly no curl.
 */
final class ElementRow {
    /**
     * One function, and the elements on which it lives.
     *
     * @param slope the place in {@link #slopes()} of the pulse itself, or of the value's derivative
     */
    record Member(int firstElement, int lastElement, int slope) {}

    private final List<Element> elements;
    private final List<Member> pulses = new ArrayList<>();
    private final List<Member> values = new ArrayList<>();
    private final List<List<Term>> valueTerms = new ArrayList<>();
    private final List<List<Term>> slopeTerms = new ArrayList<>();

    /** Values vanish at the axis's end, where metal begins, and at its start unless that is open. */
    ElementRow(List<Element> elements, boolean openStart) {
        this.elements = List.copyOf(elements);
        for (int element = 0; element < elements.size(); element++) {
            for (int n = 0; n < elements.get(element).order(); n++) {
                pulses.add(new Member(element, element, slopeTerms.size()));
                slopeTerms.add(List.of(new Term(element, n, 1)));
            }
        }
        int firstPulse = 0;
        for (int element = 0; element < elements.size(); element++) {
            if (element > 0 || openStart) {
                addHat(element);
            }
            for (int n = 1; n < elements.get(element).order(); n++) {
                values.add(new Member(element, element, firstPulse + n));
                valueTerms.add(List.of(new Term(element, n + 1, 1)));
            }
            firstPulse += elements.get(element).order();
        }
    }

    private void addHat(int element) {
        List<Term> value = new ArrayList<>(List.of(new Term(element, Element.FALLING, 1)));
        List<Term> slope = new ArrayList<>(List.of(new Term(element, 0, -1)));
        if (element > 0) {
            value.add(new Term(element - 1, Element.RISING, 1));
            slope.add(new Term(element - 1, 0, 1));
        }
        values.add(new Member(Math.max(0, element - 1), element, slopeTerms.size()));
        valueTerms.add(value);
        slopeTerms.add(slope);
    }

    List<Element> elements() {
        return elements;
    }

    List<Member> pulses() {
        return pulses;
    }

    List<Member> values() {
        return values;
    }

    /** Whether a value is 1 on an edge between elements. Those values add up to a constant. */
    boolean isHat(Member value) {
        return value.slope >= pulses.size();
    }

    Basis valueBasis() {
        return new Basis(elements, Element::values, valueTerms);
    }

    /** The integral of each pulse from a position to the axis's end. */
    List<Profile> pulsePotentials() {
        Basis basis = Basis.ofPulses(elements);
        return basis.profiles().stream()
                .map(pulse -> Profile.constant(basis.startM(), basis.endM(), pulse.area())
                        .plus(pulse.over(basis.startM(), basis.endM()).integral(), -1))
                .toList();
    }

    /** The pulses, then the derivatives of the values that span two elements. */
    Basis slopes() {
        return new Basis(elements, Element::pulses, slopeTerms);
    }

    /** Each value at a position. */
    double[] valuesAt(double positionM) {
        int element = 0;
        while (element < elements.size() - 1
                && positionM > elements.get(element).endM()) {
            element++;
        }
        double[] shapes = elements.get(element).valuesAt(positionM);
        double[] result = new double[values.size()];
        for (int value = 0; value < result.length; value++) {
            for (Term term : valueTerms.get(value)) {
                result[value] += term.element() == element ? shapes[term.shape()] : 0;
            }
        }
        return result;
    }

    /** The integral of each pulse from the axis's start to a position. */
    double[] pulseIntegralsAt(double positionM) {
        double[] integrals = new double[pulses.size()];
        int first = 0;
        for (Element element : elements) {
            System.arraycopy(element.valuesAt(positionM), Element.RISING, integrals, first, element.order());
            first += element.order();
        }
        return integrals;
    }
}
