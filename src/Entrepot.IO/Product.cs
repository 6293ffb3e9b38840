namespace Entrepot.IO;

/// <summary>Facts about this build.</summary>
internal static class Product
{
    public static string Version => typeof(Product).Assembly.GetName().Version!.ToString(3);
}
