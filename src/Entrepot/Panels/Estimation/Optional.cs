namespace Entrepot.Panels.Estimation;

/// <summary>For lists of which some members depend on the panel.</summary>
internal static class Optional
{
    public static T[] If<T>(this T member, bool isWanted) => isWanted ? [member] : [];
}
