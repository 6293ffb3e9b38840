namespace Entrepot.Modeling;

/// <summary>A model that can solve the path between its steady states.</summary>
internal interface ITransitionModel
{
    /// <summary>How the model counts time, with these parameters.</summary>
    Calendar CalendarOf(ParameterValues values);

    /// <summary>The key <c>periods</c>, with this model's limit.</summary>
    Parameter Periods { get; }

    /// <summary>Whether there is a path when the countries differ, as they do once one chooses a policy.</summary>
    bool HasUnequalPaths => true;

    /// <summary>The longest horizon that this experiment's memory allows.</summary>
    int MostPeriods(Experiment experiment);

    Preferences PreferencesOf(ParameterValues values);

    /// <summary>The rules that only a transition imposes, and that this experiment breaks.</summary>
    IEnumerable<BrokenRule> CheckTransition(Experiment experiment, int? periods);

    /// <summary>Whether the steady state after the reform depends on the path, which must then be solved too.</summary>
    bool NeedsTransition(Experiment experiment) => false;

    /// <summary>Solves a perfect-foresight path. Its index 0 is the baseline, and is dropped from later legs.</summary>
    /// <exception cref="SolverException">The path was not found.</exception>
    TransitionPath SolveTransition(Leg leg, int threads);

    /// <summary>Adds the results that depend on the whole transition, once its legs are joined.</summary>
    (QuantityPaths Paths, QuantityValues Final) Complete(QuantityPaths paths, QuantityValues final) => (paths, final);
}
