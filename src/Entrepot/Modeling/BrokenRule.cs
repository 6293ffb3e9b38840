namespace Entrepot.Modeling;

/// <summary>A rule that a scenario breaks.</summary>
/// <param name="message">The rule, its reason, and what to change.</param>
/// <param name="involved">The parameters that it ties together, by which the line at fault is found.</param>
public sealed class BrokenRule(string message, params IReadOnlyList<Parameter> involved)
{
    /// <summary>
    /// Whether no equilibrium exists with such values. Otherwise the rule is a limit of the model or of its solver, and
    /// a sweep says only that the point failed.
    /// </summary>
    public bool RulesOutEquilibrium { get; init; }

    internal string Message => message;

    internal IReadOnlyList<Parameter> Involved => involved;
}
