using System.Globalization;
using Entrepot.Modeling;
using Entrepot.Panels;

namespace Entrepot.IO.Panels;

/// <summary>Takes cells from the reader of any format, so that a cell means the same in all of them.</summary>
/// <remarks>A reader calls <see cref="Begin"/>, sets the cells with values, and calls <see cref="End"/>.</remarks>
internal sealed class RowIntake
{
    /// <summary>Where single and double precision stop holding every whole number.</summary>
    public const double SingleExactBelow = 1 << 24, DoubleExactBelow = 1L << 53;

    /// <summary>The logarithm of a value near <see cref="Panel.LargestValue"/>.</summary>
    private const double LargestLog = 230;

    private static readonly string[] Yes = ["true", "yes"], No = ["false", "no"];

    private readonly PanelBuilder builder;
    private readonly DecimalConvention decimals;
    private readonly YearText dates = new();
    private readonly List<string> warnings = [];
    private readonly string[] missingTexts;
    private readonly double[] missingNumbers;
    private readonly double[] values = new double[(int)Role.Exports + 1];
    private char[] id = new char[64];
    private int idLength, row;
    private Role role;
    private bool hasRoundedIds;

    public RowIntake(ReadingPlan plan)
    {
        Plan = plan;
        builder = new PanelBuilder(plan.Given.MinEmployment);
        decimals = new DecimalConvention(plan, () => Place);
        missingTexts = [.. plan.Given.Missing.Select(text => text.Trim())];
        missingNumbers = [.. missingTexts.Select(text => NumberText.Parse(text, '.')).OfType<double>()];
    }

    public ReadingPlan Plan { get; }

    /// <summary>The separator, if the file is delimited text.</summary>
    public char? Separator { get; set; }

    private string Place => $"Row {row}, column {Words.Quote(Plan.Columns[(int)role].Name)},";

    public void Warn(string sentence) => warnings.Add(sentence);

    /// <param name="number">The row as the user's own program numbers it.</param>
    public void Begin(int number)
    {
        (row, idLength) = (number, 0);
        values.AsSpan().Fill(double.NaN);
    }

    public void End()
    {
        double year = values[(int)Role.Year];
        builder.Add(
            row,
            id.AsSpan(0, idLength),
            double.IsNaN(year) ? null : (int)year,
            values[(int)Role.Revenue],
            values[(int)Role.Employment],
            values[(int)Role.Exports]);
    }

    public void SetText(Role column, ReadOnlySpan<char> text)
    {
        role = column;
        text = text.Trim();
        if (text.IsEmpty || NumberText.IsAmong(text, missingTexts, StringComparison.OrdinalIgnoreCase))
        {
            return;
        }

        if (column == Role.Id)
        {
            SetId(NumberText.IsMissingId(text) ? [] : text);

            // This is how a spreadsheet saves a long number: 1.23457E+11.
            if (text is [>= '1' and <= '9', .., 'E', '+', _, _])
            {
                WarnOfRoundedIds();
            }
        }
        else if (decimals.Read(text) is { } number)
        {
            SetNumber(column, number);
        }
        else if (!NumberText.IsMissingNumber(text))
        {
            values[(int)column] = NumberFor(text);
        }
    }

    /// <param name="column">The cell's column.</param>
    /// <param name="number">Its value; NaN or an infinity if that is missing.</param>
    /// <param name="exactBelow">Where the format's type stops holding every whole number.</param>
    public void SetNumber(Role column, double number, double exactBelow = DoubleExactBelow)
    {
        role = column;
        if (!double.IsFinite(number) || IsMissingCode(number, exactBelow == SingleExactBelow))
        {
            return;
        }

        if (column == Role.Id)
        {
            SetId(number, exactBelow);
        }
        else
        {
            values[(int)column] = column == Role.Year ? YearText.OfNumber(number) ?? throw NoYear(Words.Exact(number))
                : Plan.Columns[(int)column].IsLog ? LevelOf(number)
                : number;
        }
    }

    /// <summary>A cell of a format whose library gives each value as an object of its own type.</summary>
    public void SetValue(Role column, object? value, double exactBelow = DoubleExactBelow)
    {
        role = column;
        switch (value)
        {
            case double number:
                SetNumber(column, number, exactBelow);
                break;
            case bool flag when column == Role.Exports:
                SetNumber(column, flag ? 1 : 0);
                break;
            case DateTime date when column == Role.Year:
                SetNumber(column, date.Year);
                break;
            case not null:
                SetText(column, Convert.ToString(value, CultureInfo.InvariantCulture));
                break;
        }
    }

    public Panel Finish()
    {
        if (decimals.Conclude(Separator) is { } doubt)
        {
            Warn(doubt);
        }

        return builder.Build(hasExports: Plan.Columns.Length > (int)Role.Exports, [.. warnings]);
    }

    private void SetId(ReadOnlySpan<char> text)
    {
        id = text.Length > id.Length ? new char[2 * text.Length] : id;
        text.CopyTo(id);
        idLength = text.Length;
    }

    private void SetId(double number, double exactBelow)
    {
        if (Math.Abs(number) >= exactBelow)
        {
            WarnOfRoundedIds();
        }

        _ = double.IsInteger(number) && Math.Abs(number) < long.MaxValue
            ? ((long)number).TryFormat(id, out idLength, provider: CultureInfo.InvariantCulture)
            : number.TryFormat(id, out idLength, provider: CultureInfo.InvariantCulture);
    }

    private void WarnOfRoundedIds()
    {
        if (!hasRoundedIds)
        {
            hasRoundedIds = true;
            Warn($"{Place} has an id with more digits than its type of number holds, so the program that saved the "
                + "file may have merged plants. Store ids as text.");
        }
    }

    /// <summary>A code such as 99999.9 is another number once it has been stored in single precision.</summary>
    private bool IsMissingCode(double number, bool isSingle)
    {
        foreach (double code in missingNumbers)
        {
            if (number == (isSingle ? (float)code : code))
            {
                return true;
            }
        }

        return false;
    }

    private double NumberFor(ReadOnlySpan<char> word) => role switch
    {
        Role.Year => dates.OfDate(word) ?? throw NoYear(word.ToString()),
        Role.Exports when NumberText.IsAmong(word, Yes, StringComparison.OrdinalIgnoreCase) => 1,
        Role.Exports when NumberText.IsAmong(word, No, StringComparison.OrdinalIgnoreCase) => 0,
        _ => throw new PanelException(
            $"{Place} has {Words.Quote(word.ToString())}, which is not a number. Correct it or, if it stands for a "
            + $"missing value, give --missing {Words.Quote(word.ToString())}."),
    };

    private double LevelOf(double log) => Math.Abs(log) <= LargestLog
        ? Math.Exp(log)
        : throw new PanelException(
            $"{Place} has {Words.Exact(log)}, which is too far from 0 for a logarithm. If the column is in levels, "
            + $"name it with --{(role == Role.Revenue ? "revenue" : "employment")}; "
            + "if this is a code for a missing value, give it with --missing.");

    private PanelException NoYear(string text) => new(
        $"{Place} has {Words.Quote(text)}, which is not a year. Write a whole number of up to four digits, "
        + "or a date with a four-digit year.");
}
