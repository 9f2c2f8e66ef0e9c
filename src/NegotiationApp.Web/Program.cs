using NegotiationApp.Web.Api;
using NegotiationApp.Web.CommandLine;
using NegotiationApp.Web.Hosting;
using NegotiationApp.Web.Nodes;
using NegotiationApp.Web.Shell;

if (Commands.Handles(args))
{
    return await Commands.RunAsync(args);
}

var builder = WebApplication.CreateBuilder(new WebApplicationOptions { Args = args, ContentRootPath = AppContext.BaseDirectory });

builder.ListenOnLoopbackByDefault();
builder.KeepSecretsOutOfLogs();
builder.AddTelemetry();
builder.Services.AddStorage().AddSessions().AddNodes().AddGuards().AddApi().AddPages();

var app = builder.Build();

app.UseTrustedProxies();
app.UseSecurityHeaders();
app.UseNotFoundPage();
app.UseApiProblems();
app.UseLimits();
app.UseAuthentication();
app.UseAuthorization();
app.UseAntiforgery();

app.MapHealthChecks("/healthz");
app.MapHealthChecks("/livez", new() { Predicate = _ => false });
app.MapApi();
app.MapPages();

return await app.ServeAsync();
