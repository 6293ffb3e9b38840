using Entrepot.IO.Writing;

namespace Entrepot.IO.Reporting;

/// <summary>What a report says, in plain text. Nothing in it is ever read as markup.</summary>
/// <param name="Title">The subject, in a line.</param>
/// <param name="Answer">The finding, in a few sentences.</param>
internal sealed record Report(string Title, IReadOnlyList<string> Answer)
{
    /// <summary>The experiment, as short entries that come before the answer. A text may have several lines.</summary>
    public IReadOnlyList<(string Name, string Text)> Question { get; init; } = [];

    /// <summary>Shown right after the answer, and as comments in the LaTeX.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>One without parts is left out.</summary>
    public IReadOnlyList<Chapter> Chapters { get; init; } = [];

    public IEnumerable<Part> Parts => Chapters.SelectMany(chapter => chapter.Parts);
}

internal sealed record Chapter(string Title, params IReadOnlyList<Part> Parts)
{
    /// <summary>The last chapter of every report: a command, and whatever else a reader needs to run it.</summary>
    /// <param name="arguments">The words after <c>entrepot</c>, each as the program receives it.</param>
    /// <param name="more">Further parts.</param>
    public static Chapter Rerun(IEnumerable<string> arguments, params IEnumerable<Part> more) => new(
        "How to rerun",
        [
            new Prose($"Entrepot {Product.Version} computed these results. This command repeats them:"),
            new Listing(Shell.Line(["entrepot", .. arguments])),
            .. more,
        ]);
}

/// <summary>A <see cref="Table"/>, a <see cref="Chart"/>, or one of the kinds of text below.</summary>
internal abstract record Part;

/// <summary>The title of the charts that follow.</summary>
internal sealed record Heading(string Text) : Part;

/// <summary>A paragraph.</summary>
internal sealed record Prose(string Text) : Part;

/// <summary>Text to be copied, such as a scenario.</summary>
internal sealed record Listing(string Text) : Part;
