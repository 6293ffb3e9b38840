namespace Entrepot.Cli;

/// <summary>What the process tells the script that ran it.</summary>
internal static class ExitCode
{
    public const int Done = 0;
    public const int Bug = 1;

    /// <summary>Bad input, or parameters for which no equilibrium exists.</summary>
    public const int BadInput = 2;

    public const int SolverFailed = 3;
}
