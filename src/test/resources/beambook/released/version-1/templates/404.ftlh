<#-- A server shows this page at any wrong address, so its links start from the top of the server. -->
<!DOCTYPE html>
<html lang="${language}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="robots" content="noindex">
<title>${words["publish.missing"]} — ${book}</title>
<link rel="icon" href="${root}assets/icon.svg">
<#list ["fonts", "colours", "book", "custom"] as sheet>
<link rel="stylesheet" href="${root}assets/${sheet}.css">
</#list>
<script src="${root}assets/theme.js"></script>
</head>
<body class="missing-page">
<main id="content">
<header class="title">
<p class="label">${book}</p>
<h1>${words["publish.missing"]}</h1>
</header>
<p>${words["publish.moved"]}</p>
<p><a href="${root}index.html">${words["publish.to-contents"]}</a></p>
</main>
</body>
</html>
