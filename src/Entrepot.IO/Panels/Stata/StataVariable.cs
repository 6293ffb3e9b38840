namespace Entrepot.IO.Panels.Stata;

/// <summary>How Stata stores a variable.</summary>
internal enum StataType
{
    Byte,
    Int,
    Long,
    Float,
    Double,
    Text,

    /// <summary>A strL: the row holds a reference, and the text comes after all rows.</summary>
    LongText,
}

/// <summary>A column of a Stata file.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Type">Its storage.</param>
/// <param name="Offset">Where it starts in a row.</param>
/// <param name="Width">Its bytes in a row.</param>
/// <param name="Format">How Stata displays it, which is all that marks a date.</param>
internal sealed record StataVariable(string Name, StataType Type, int Offset, int Width, string Format)
{
    private const int Epoch = 1960;
    private const double MillisecondsInDay = 86_400_000;

    /// <summary>The unit of a date, as the letter after %t; 0 for a plain number.</summary>
    private readonly char dateUnit = Format.Replace("-", "", StringComparison.Ordinal) switch
    {
        ['%', 't', var unit, ..] => unit,
        ['%', 'd', ..] => 'd',
        _ => '\0',
    };

    /// <summary>Where the type stops holding every whole number.</summary>
    public double ExactBelow => Type == StataType.Float ? RowIntake.SingleExactBelow : RowIntake.DoubleExactBelow;

    /// <summary>The number in a cell's bits; NaN for the 27 missing codes at the top of the type's range.</summary>
    public double Number(ulong bits)
    {
        (double value, double firstCode) = Type switch
        {
            StataType.Byte => ((sbyte)bits, 101.0),
            StataType.Int => ((short)bits, 32_741.0),
            StataType.Long => ((int)bits, 2_147_483_621.0),
            StataType.Float => (BitConverter.UInt32BitsToSingle((uint)bits), 1.7014118346046923e38),
            _ => (BitConverter.UInt64BitsToDouble(bits), 8.98846567431158e307),
        };
        return value < firstCode ? value : double.NaN;
    }

    /// <summary>The year of a date, which counts its units from 1960; any other number as it is.</summary>
    public double Year(double value) => dateUnit switch
    {
        'c' or 'C' => YearOfDay(value / MillisecondsInDay),
        'd' => YearOfDay(value),
        'w' => Epoch + Math.Floor(value / 52),
        'm' => Epoch + Math.Floor(value / 12),
        'q' => Epoch + Math.Floor(value / 4),
        'h' => Epoch + Math.Floor(value / 2),
        _ => value,
    };

    /// <summary>A count of days that is beyond the calendar stays as it is, and is refused as a year.</summary>
    private static double YearOfDay(double days) =>
        days is > -700_000 and < 2_900_000 ? new DateOnly(Epoch, 1, 1).AddDays((int)Math.Floor(days)).Year : days;
}
