namespace Entrepot.IO;

/// <summary>Which columns of a file make a panel, and how to read them where the file does not say.</summary>
/// <remarks>Each property is an option of <c>entrepot moments</c>. Names match in any case and spacing.</remarks>
public sealed record PanelColumns
{
    /// <summary>The column that identifies a plant.</summary>
    public string? Id { get; init; }

    /// <summary>The column of years or dates.</summary>
    public string? Year { get; init; }

    /// <summary>The column of sales or value added. Give this or <see cref="LogRevenue"/>.</summary>
    public string? Revenue { get; init; }

    /// <summary>The column of the natural logarithm of revenue.</summary>
    public string? LogRevenue { get; init; }

    /// <summary>The column of workers. Give this or <see cref="LogEmployment"/>.</summary>
    public string? Employment { get; init; }

    /// <summary>The column of the natural logarithm of employment.</summary>
    public string? LogEmployment { get; init; }

    /// <summary>The column of export values, or of a flag that is 0 or 1. It is optional.</summary>
    public string? Exports { get; init; }

    /// <summary>Rows with fewer workers, or an unknown number, are dropped before anything is computed.</summary>
    public double? MinEmployment { get; init; }

    /// <summary>The name of the sheet, in a workbook where several have the columns.</summary>
    public string? Sheet { get; init; }

    /// <summary>The character between the cells of a text file, or the word <c>tab</c> or <c>space</c>.</summary>
    public string? Separator { get; init; }

    /// <summary>The decimal mark in numbers that are text: <c>point</c> or <c>comma</c>, or the mark itself.</summary>
    [System.Diagnostics.CodeAnalysis.SuppressMessage("Naming", "CA1720", Justification = "It is the option's name.")]
    public string? Decimal { get; init; }

    /// <summary>Further texts or numbers that stand for a missing value, such as <c>-999</c>.</summary>
    public IReadOnlyList<string> Missing { get; init; } = [];
}
