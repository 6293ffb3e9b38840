using Entrepot.Modeling;
using Entrepot.Panels;

namespace Entrepot.IO.Panels;

/// <summary>
/// Reads a file's numbers and learns from them whether its decimal mark is a point or a comma. A point is assumed
/// until a number such as 0,5 proves otherwise; 1,234 and 1.234 prove nothing.
/// </summary>
internal sealed class DecimalConvention(ReadingPlan plan, Func<string> place)
{
    private readonly char mark = plan.DecimalMark ?? '.';
    private bool isSettled = plan.DecimalMark is not null;
    private string? evidence = plan.DecimalEvidence;
    private string? doubtfulPoint, doubtfulComma;

    private char OtherMark => mark == '.' ? ',' : '.';

    /// <summary>The number; null if the text is no number under either convention.</summary>
    /// <exception cref="ReadAgainException">The file has decimal commas.</exception>
    /// <exception cref="PanelException">The file has both marks.</exception>
    public double? Read(ReadOnlySpan<char> text) =>
        NumberText.TryPlain(text, mark, out double value, out bool hasMark) && (isSettled || !hasMark)
            ? value
            : Weigh(text);

    /// <summary>A warning if the points were probably decimal marks, but no number proved it.</summary>
    /// <param name="separator">The file's separator, which hints at its convention; null if it has none.</param>
    /// <exception cref="PanelException">The numbers can as well be read in two ways.</exception>
    public string? Conclude(char? separator)
    {
        const string Question = "and no other number shows whether that mark is decimal or groups thousands.";
        if (!isSettled && (doubtfulComma ?? (separator == ';' ? doubtfulPoint : null)) is { } cell)
        {
            throw new PanelException($"{cell}, {Question} Give --decimal point or --decimal comma.");
        }

        return isSettled || doubtfulPoint is null || separator == ','
            ? null
            : $"{doubtfulPoint}, {Question} It is read as decimal; --decimal point or --decimal comma settles it.";
    }

    private static string NameOf(char mark) => mark == '.' ? "point" : "comma";

    private double? Weigh(ReadOnlySpan<char> text)
    {
        double? value = NumberText.Parse(text, mark);
        if ((value is not null && isSettled) || !text.ContainsAny('.', ','))
        {
            return value;
        }

        switch (value, NumberText.Parse(text, OtherMark))
        {
            case (not null, null):
                (isSettled, evidence) = (true, Describe(text));
                break;
            case (not null, not null) when text.Contains(','):
                doubtfulComma ??= Describe(text);
                break;
            case (not null, not null):
                doubtfulPoint ??= Describe(text);
                break;
            case (null, not null) when !isSettled:
                throw new ReadAgainException(plan with { DecimalMark = OtherMark, DecimalEvidence = Describe(text) });
            case (null, not null):
                throw new PanelException(
                    $"{Describe(text)}, which needs a decimal {NameOf(OtherMark)}. " + (evidence is null
                        ? $"Correct it, or give --decimal {NameOf(OtherMark)}."
                        : $"{evidence}, which needs a decimal {NameOf(mark)}. Write all numbers in one way."));
        }

        return value;
    }

    private string Describe(ReadOnlySpan<char> text) => $"{place()} has {Words.Quote(text.ToString())}";
}
