namespace Entrepot.Modeling;

/// <summary>A rule that a scenario breaks.</summary>
/// <param name="message">The rule, its reason, and what to change.</param>
/// <param name="involved">The parameters that it ties together, by which the line at fault is found.</param>
public sealed class BrokenRule(string message, params IReadOnlyList<Parameter> involved)
{
    internal string Message => message;

    internal IReadOnlyList<Parameter> Involved => involved;
}
