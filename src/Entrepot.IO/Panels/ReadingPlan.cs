using Entrepot.Modeling;
using Entrepot.Panels;

namespace Entrepot.IO.Panels;

/// <summary>A column that the user asked for, and the option that named it.</summary>
internal sealed record WantedColumn(string Option, string Name, bool IsLog = false);

/// <summary>The user's <see cref="PanelColumns"/>, checked, and what the file has shown of its conventions.</summary>
/// <param name="Given">The options as they came.</param>
/// <param name="Columns">One for each <see cref="Role"/>; exports may be lacking.</param>
/// <param name="Separator">Null if the file must show it.</param>
/// <param name="DecimalMark">Null if the file must show it.</param>
internal sealed record ReadingPlan(PanelColumns Given, WantedColumn[] Columns, char? Separator, char? DecimalMark)
{
    /// <summary>The cell that showed the decimal mark, if the user did not give it.</summary>
    public string? DecimalEvidence { get; init; }

    /// <summary>Whether quotation marks are ordinary characters, as in <c>12" pipes</c>.</summary>
    public bool IgnoresQuotes { get; init; }

    /// <exception cref="PanelException">An option is lacking or wrong.</exception>
    public static ReadingPlan Of(PanelColumns given)
    {
        // The builder refuses a wrong minimum, and should do so before a file is blamed.
        _ = new PanelBuilder(given.MinEmployment);
        WantedColumn[] columns =
        [
            Required("--id", given.Id, "identifies a plant"),
            Required("--year", given.Year, "holds the year"),
            LevelOrLog("revenue", given.Revenue, given.LogRevenue),
            LevelOrLog("employment", given.Employment, given.LogEmployment),
            .. given.Exports is null ? [] : new[] { Required("--exports", given.Exports, "holds exports") },
        ];
        return new ReadingPlan(given, columns, SeparatorOf(given.Separator), MarkOf(given.Decimal));
    }

    private static WantedColumn Required(string option, string? name, string job) => string.IsNullOrWhiteSpace(name)
        ? throw new PanelException($"Name the column that {job} with {option}.")
        : new WantedColumn(option, name);

    private static WantedColumn LevelOrLog(string what, string? level, string? log) => (level, log) switch
    {
        (not null, not null) => throw new PanelException($"Give --{what} or --log-{what}, not both."),
        (null, not null) => Required($"--log-{what}", log, $"holds log {what}") with { IsLog = true },
        _ => Required($"--{what}", level, $"holds {what}"),
    };

    private static char? SeparatorOf(string? text) => text?.ToLowerInvariant() switch
    {
        null => null,
        "tab" or "\\t" or "\t" => '\t',
        "space" => ' ',
        "comma" => ',',
        "semicolon" => ';',
        [>= ' ' and <= '~' and not ('"' or '#' or '.') and var mark] when !char.IsAsciiLetterOrDigit(mark) => mark,
        _ => throw new PanelException(
            $"--separator must be tab, space or one mark such as ; or |, not {Words.Quote(text)}."),
    };

    private static char? MarkOf(string? text) => text?.ToLowerInvariant() switch
    {
        null => null,
        "." or "point" or "dot" or "period" => '.',
        "," or "comma" => ',',
        _ => throw new PanelException($"--decimal must be point or comma, not {Words.Quote(text)}."),
    };
}
