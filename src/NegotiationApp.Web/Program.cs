using NegotiationApp.Server;
using NegotiationApp.Web.Shell;

return await UndercutServer.RunAsync(args, PagesSetup.AddPages, PagesSetup.MapPages);
