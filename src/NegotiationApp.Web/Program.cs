using NegotiationApp.Storage;
using NegotiationApp.Web.Api;
using NegotiationApp.Web.CommandLine;
using NegotiationApp.Web.Hosting;
using NegotiationApp.Web.Shell;

if (Commands.Handles(args))
{
    return await Commands.RunAsync(args);
}

var builder = WebApplication.CreateBuilder(new WebApplicationOptions { Args = args, ContentRootPath = AppContext.BaseDirectory });

builder.ListenOnLoopbackByDefault();
builder.KeepSecretsOutOfLogs();
builder.Services.AddStorage().AddSessions().AddApi().AddPages();

var app = builder.Build();
await app.Services.GetRequiredService<Database>().PrepareAsync();

app.UseSecurityHeaders();
app.UseNotFoundPage();
app.UseApiProblems();
app.UseAuthentication();
app.UseAuthorization();
app.UseAntiforgery();

app.MapHealthChecks("/healthz");
app.MapApi();
app.MapPages();

await app.RunAsync();
return 0;
