package dev.coplanar.filter.support.quantity;

/** Why a text is not the value that was wanted. The cause reads on from the key: "`line.strip` has no unit". */
public final class Refusal extends Exception {

    private static final long serialVersionUID = 1L;

    private final String reason;
    private final String remedy;

    public Refusal(String reason, String remedy) {
        super(reason, null, false, false);
        this.reason = reason;
        this.remedy = remedy;
    }

    public String reason() {
        return reason;
    }

    public String remedy() {
        return remedy;
    }
}
