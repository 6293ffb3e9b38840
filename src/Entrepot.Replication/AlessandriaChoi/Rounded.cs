namespace Entrepot.Replication.AlessandriaChoi;

/// <summary>A computed number, and how far the rounding of the printed parameters can move it.</summary>
internal readonly record struct Rounded(double Value, double Slack)
{
    public static Rounded operator /(Rounded top, Rounded bottom) => new(
        top.Value / bottom.Value,
        (top.Slack + (bottom.Slack * Math.Abs(top.Value / bottom.Value))) / Math.Abs(bottom.Value));

    public static Rounded operator -(Rounded left, Rounded right) =>
        new(left.Value - right.Value, left.Slack + right.Slack);

    public static Rounded operator *(double factor, Rounded number) =>
        new(factor * number.Value, Math.Abs(factor) * number.Slack);

    public Cell Against(decimal printed, string row, string column, string? note = null) =>
        Cell.Of(row, column, printed, Value, Slack) with { Note = note };
}
