namespace Entrepot.Tests.Support;

/// <summary>Programs that a machine may lack.</summary>
internal static class Tool
{
    /// <summary>Finds a program, or skips the test. Where ENTREPOT_REQUIRE_TOOLS is 1, it fails instead.</summary>
    /// <param name="variable">The environment variable that can give its path.</param>
    /// <param name="names">Its names on the PATH.</param>
    public static string Find(string variable, params string[] names)
    {
        IEnumerable<string> onPath =
            from name in names
            from folder in (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            select Path.Combine(folder, OperatingSystem.IsWindows() ? name + ".exe" : name);
        string? found = Environment.GetEnvironmentVariable(variable) is { Length: > 0 } given
            ? given
            : onPath.FirstOrDefault(File.Exists);

        string lack = $"No {names[0]} is on the PATH. Install it, or give its path in {variable}.";
        Assert.False(found is null && Environment.GetEnvironmentVariable("ENTREPOT_REQUIRE_TOOLS") == "1", lack);
        Assert.SkipWhen(found is null, lack);
        return found;
    }
}
