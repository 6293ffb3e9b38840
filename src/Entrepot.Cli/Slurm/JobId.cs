using System.Text.RegularExpressions;

namespace Entrepot.Cli.Slurm;

/// <summary>A job as <c>sbatch --parsable</c> names it: a number, and its cluster if one was asked for.</summary>
internal sealed partial record JobId(string Number, string? Cluster)
{
    /// <summary>A site's wrapper may print other lines around it.</summary>
    public static JobId? In(string text) => Parsable().Matches(text) is [.., var last]
        ? new JobId(last.Groups[1].Value, last.Groups[2].Success ? last.Groups[2].Value : null)
        : null;

    public override string ToString() => Cluster is null ? Number : $"{Number};{Cluster}";

    [GeneratedRegex(@"^(?:Submitted batch job )?([0-9]+)(?:;(\S+))?\s*$", RegexOptions.Multiline)]
    private static partial Regex Parsable();
}
