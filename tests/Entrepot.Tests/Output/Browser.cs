using Microsoft.Playwright;

namespace Entrepot.Tests.Output;

/// <summary>An installed Chromium, started when a test of the class first needs it.</summary>
public sealed class Browser : IAsyncDisposable
{
    /// <summary>Lists what is wrong with the page's layout. Only on a phone may a table scroll sideways.</summary>
    private const string Faults = """
        mayScroll => {
          const faults = [], all = (selector, root = document) => [...root.querySelectorAll(selector)];
          const box = element => element.getBoundingClientRect(), page = document.documentElement;
          const inside = (a, b) => a.left > b.left - 1 && a.right < b.right + 1 && a.top > b.top - 1
            && a.bottom < b.bottom + 1;
          const overlap = (a, b) => Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1
            && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 2;
          if (page.scrollWidth > page.clientWidth) faults.push('the page scrolls sideways');
          for (const element of all(`h1, h2, h3, p, dt, dd, pre, td, th, figcaption${mayScroll ? '' : ', .scroll'}`))
            if (element.scrollWidth > element.clientWidth + 1) faults.push(`cut off: ${element.textContent}`);
          for (const chart of all('svg')) {
            const name = chart.querySelector('title').textContent, texts = all('text', chart);
            const ink = all('[clip-path] :is(polyline, polygon, ellipse, rect)', chart).filter(mark =>
              inside(box(mark), box(chart)) && !/rgb\((232,232,232|112,112,112)\)/.test(mark.getAttribute('style')));
            if (box(chart).width < 280 || ink.length == 0) faults.push(`not drawn: ${name}`);
            for (const [index, text] of texts.entries()) {
              if (!inside(box(text), box(chart))) faults.push(`outside ${name}: ${text.textContent}`);
              if (texts.slice(0, index).some(other => overlap(box(text), box(other))))
                faults.push(`overlaps in ${name}: ${text.textContent}`);
            }
          }
          const ids = all('[id]').map(element => element.id);
          if (new Set(ids).size < ids.length) faults.push('ids repeat');
          for (const link of all('a')) if (!ids.includes(link.hash.slice(1))) faults.push(`dead link: ${link.href}`);
          if (all('script, img, iframe, object').length > 0) faults.push('text became markup');
          if (/\bNaN\b|Infinity/.test(document.body.textContent)) faults.push('a number is not finite');
          return faults;
        }
        """;

    /// <summary>A phone, a desk, and A4 within its margins.</summary>
    private static readonly (int Width, Media Media)[] Layouts =
        [(360, Media.Screen), (1280, Media.Screen), (657, Media.Print)];

    private IPlaywright? driver;
    private IBrowser? chromium;
    private IBrowserContext? session;

    /// <summary>Asserts that a folder's report has no errors, fetches nothing, and shows everything in it.</summary>
    /// <returns>The page's text.</returns>
    public async Task<string> Check(string folder)
    {
        IPage page = await (session ??= await Start()).NewPageAsync();
        string address = new Uri(Path.Combine(folder, "report.html")).AbsoluteUri;
        List<string> faults = [];
        page.PageError += (_, error) => faults.Add(error);
        page.Console += (_, message) => faults.Add(message.Text);
        page.Request += (_, request) => faults.AddRange(request.Url.StartsWith("file:", StringComparison.Ordinal)
            && request.IsNavigationRequest ? [] : [$"asked for {request.Url}"]);
        await page.GotoAsync(address);

        foreach ((int width, Media media) in Layouts)
        {
            await page.SetViewportSizeAsync(width, 800);
            await page.EmulateMediaAsync(new() { Media = media });
            string[] found = await page.EvaluateAsync<string[]>(Faults, width == Layouts[0].Width);
            faults.AddRange(found.Select(fault => $"At {width} px, {fault}"));
        }

        string figures = Path.Combine(folder, "figures");
        Assert.True(faults.Count == 0, string.Join('\n', faults));
        Assert.Equal(
            Directory.Exists(figures) ? Directory.GetFiles(figures).Length : 0, await page.Locator("svg").CountAsync());
        string text = await page.InnerTextAsync("body");
        await page.CloseAsync();
        return text;
    }

    public async ValueTask DisposeAsync()
    {
        await (chromium?.DisposeAsync() ?? ValueTask.CompletedTask);
        driver?.Dispose();
    }

    private async Task<IBrowserContext> Start()
    {
        string program = Tool.Find("ENTREPOT_CHROMIUM", "chromium", "chromium-browser", "google-chrome", "chrome");
        driver = await Playwright.CreateAsync();
        chromium = await driver.Chromium.LaunchAsync(new()
        {
            ExecutablePath = program,
            Args =
            [
                "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
                "--disable-component-update", "--disable-sync",
            ],
        });
        return await chromium.NewContextAsync(new() { Offline = true });
    }
}
