namespace Entrepot.IO.Panels;

/// <summary>
/// A row has shown that the file is written otherwise than was assumed. The new plan settles that point, so each
/// point is raised at most once.
/// </summary>
internal sealed class ReadAgainException(ReadingPlan plan) : Exception
{
    public ReadingPlan Plan => plan;
}
