namespace LayoutWeaver.EndToEnd.Tests.Neighbours;

/// <summary>Frameworks that look for public methods find none that the weave added or opened.</summary>
public class DiscoveryTests : WorkspaceTests
{
    private const string Site = """
        using System.Net.WebSockets;
        using System.Text;
        using Microsoft.AspNetCore.Mvc;
        using Microsoft.AspNetCore.Mvc.RazorPages;
        using Microsoft.AspNetCore.SignalR;
        using Microsoft.AspNetCore.TestHost;

        var builder = WebApplication.CreateBuilder();
        builder.Logging.ClearProviders();
        builder.WebHost.UseTestServer();
        builder.Services.AddControllers().Services.AddRazorPages().Services.AddSignalR();
        var app = builder.Build();
        app.MapControllers();
        app.MapRazorPages();
        app.MapHub<Chat>("/chat");
        await app.StartAsync();

        foreach (var path in "x/Open x/Secret_Original x/Helper api Till?handler=Sum Till?handler=Sum_Original".Split())
        {
            var response = await app.GetTestClient().GetAsync(path);
            Console.WriteLine($"{path} {(int)response.StatusCode} {await response.Content.ReadAsStringAsync()}");
        }

        var socket = await app.GetTestServer().CreateWebSocketClient()
            .ConnectAsync(new("ws://localhost/chat"), default);
        await Exchange("{'protocol':'json','version':1}");
        foreach (var target in new[] { "Say", "Say_Original" })
        {
            var reply = await Exchange($"{{'type':1,'invocationId':'1','target':'{target}','arguments':[]}}");
            Console.WriteLine($"{target} {(reply.Contains("does not exist") ? "absent" : reply.Split('"')[^2])}");
        }

        async Task<string> Exchange(string message)
        {
            var (bytes, buffer) = (Encoding.UTF8.GetBytes(message.Replace('\'', '"') + '\x1e'), new byte[999]);
            await socket.SendAsync(bytes, WebSocketMessageType.Text, true, default);
            var reply = "";
            while (reply is "" || reply.Contains("\"type\":6"))
            {
                reply = Encoding.UTF8.GetString(buffer, 0, (await socket.ReceiveAsync(buffer, default)).Count);
            }
            return reply;
        }

        [Route("/x/[action]")]
        public class DoorController : Controller
        {
            public string Open() => Secret() + Helper();
            private string Secret() => "real";
            private string Helper() => "";
        }

        [ApiController]
        public class ApiController : ControllerBase
        {
            [HttpGet("/api")] public string Get() => "real";
        }

        public class Till : PageModel
        {
            public IActionResult OnGetSum() => new ContentResult { Content = "real" };
        }

        public class Chat : Hub
        {
            public string Say() => "real";
        }

        static class Fakes
        {
            static string Secret(DoorController self) => "woven";
            static string Get(ApiController self) => "woven";
            static IActionResult OnGetSum(Till self) => new ContentResult { Content = "woven" };
            static string Say(Chat self) => "woven";
        }
        """;

    [Test]
    public void ASiteHasTheActionsHandlersAndHubMethodsOfTheUnwovenOne()
    {
        var site = Workspace.App().Sdk("Microsoft.NET.Sdk.Web").WithLayoutWeaver()
            .Package("Microsoft.AspNetCore.TestHost")
            .File("Program.cs", Site)
            .File("Pages/Till.cshtml", "@page\n@model Till\nno handler")
            .Rules("""
                <Delegate Type="DoorController" Method="Secret" To="Fakes" />
                <Publicize Type="DoorController" Member="Helper" />
                <Delegate Type="ApiController" Method="Get" To="Fakes" />
                <Delegate Type="Till" Method="OnGetSum" To="Fakes" />
                <Delegate Type="Chat" Method="Say" To="Fakes" />
                """);

        Assert.That(site.BuildAndRun(), Is.EqualTo(
        [
            "x/Open 200 woven",
            "x/Secret_Original 404",
            "x/Helper 404",
            "api 200 woven",
            "Till?handler=Sum 200 woven",
            "Till?handler=Sum_Original 200 no handler",
            "Say woven",
            "Say_Original absent",
        ]));
    }

    [TestCaseSource(typeof(TestFramework), nameof(TestFramework.All))]
    public void TheOriginalOfATestIsNoTest(TestFramework framework)
    {
        var tests = framework.AddTo(Workspace.Library("Tests")).WithLayoutWeaver()
            .Rules("""<Delegate Type="Suite" Method="*" />""")
            .File("Suite.cs", """
                [Cases] public class Suite { [Case] public void Check() => throw new Exception("real"); }
                static class Suite_Delegate { static void Check(Suite self) { } }
                """);

        tests.Build().Succeeded();

        Assert.That(framework.Run(tests), Is.EqualTo(1));
    }
}
