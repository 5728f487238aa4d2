package dev.coplanar.filter.network;

import java.util.HashMap;
import java.util.Map;

/** A chain's response that solves each frequency once, however many limits read it. For one thread. */
public final class MemoizedResponse implements Response {
    private final ChainResponse response;
    private final Map<Double, Chain.Solution> solutions = new HashMap<>();

    public MemoizedResponse(ChainResponse response) {
        this.response = response;
    }

    @Override
    public Band band() {
        return response.band();
    }

    @Override
    public TwoPort at(double frequencyHz) {
        return solution(frequencyHz).twoPort().passive();
    }

    @Override
    public boolean convergedOver(Band part) {
        return response.convergedOver(part);
    }

    @Override
    public double portErrorDb(double frequencyHz) {
        return response.portErrorDb(frequencyHz);
    }

    @Override
    public TwoPort cascadeAt(double frequencyHz) {
        return response.cascadeAt(frequencyHz);
    }

    @Override
    public double[] resolvingFrequenciesHz(Band part) {
        return response.resolvingFrequenciesHz(part, hz -> solution(hz).determinant());
    }

    private Chain.Solution solution(double frequencyHz) {
        return solutions.computeIfAbsent(frequencyHz, response::solution);
    }
}
