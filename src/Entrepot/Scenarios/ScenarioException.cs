using Entrepot.Modeling;

namespace Entrepot.Scenarios;

/// <summary>
/// A scenario has mistakes. The message lists them all, one to a line. The command exits with code 2.
/// </summary>
public sealed class ScenarioException : EntrepotException
{
    private const int MostListed = 50;

    internal ScenarioException(params IReadOnlyList<Mistake> mistakes)
        : base(Describe(mistakes)) => Mistakes = mistakes;

    /// <summary>The mistakes, in the order of the file.</summary>
    public IReadOnlyList<Mistake> Mistakes { get; }

    private static string Describe(IReadOnlyList<Mistake> mistakes) =>
        string.Join('\n', mistakes.Take(MostListed))
        + (mistakes.Count > MostListed ? $"\n... and {Words.Count(mistakes.Count - MostListed)} more." : "");
}

/// <summary>One thing that is wrong with a scenario.</summary>
public sealed class Mistake
{
    internal Mistake(Origin origin, string message) => (Origin, Message) = (origin, message);

    /// <summary>The file or option at fault; null in a scenario built by code.</summary>
    public string? Source => Origin.Source;

    /// <summary>The line at fault, from 1; null if the mistake has none.</summary>
    public int? Line => Origin.Line;

    /// <summary>What is wrong, and what to change.</summary>
    public string Message { get; }

    internal Origin Origin { get; }

    /// <summary>Whether it is a rule of the economy that is broken, and not a limit or a slip.</summary>
    internal bool RulesOutEquilibrium { get; init; }

    /// <summary>The mistake as the command prints it: <c>scenario.toml:7: unknown parameter ...</c></summary>
    public override string ToString() => Origin.Prefix + Message;
}
