namespace Entrepot.IO.Sweeps;

/// <summary>The name of a <see cref="PointFile"/>, which says what is in it.</summary>
/// <param name="Inputs">The fingerprint of the sweep.</param>
/// <param name="Version">The release that wrote it.</param>
/// <param name="Shard">The part that its process worked on.</param>
/// <param name="Writer">Random letters, which no other process on any machine has.</param>
internal sealed record PointFileName(string Inputs, string Version, Shard Shard, string Writer)
{
    public const string Extension = ".points";

    /// <returns>Null if no file of points is called so.</returns>
    public static PointFileName? Parse(string name) =>
        Path.GetFileNameWithoutExtension(name).Split('_')
            is [var inputs, var version, var first, "of", var second, var writer]
        && int.TryParse(first, out int index)
        && int.TryParse(second, out int count)
        && new PointFileName(inputs, version, new Shard(index, count), writer) is var parsed
        && parsed.ToString() == name
            ? parsed
            : null;

    public override string ToString() => $"{Inputs}_{Version}_{Shard.Index}_of_{Shard.Count}_{Writer}{Extension}";
}
