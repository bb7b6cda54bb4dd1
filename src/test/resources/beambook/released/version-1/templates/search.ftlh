<#import "layout.ftlh" as layout>
<@layout.frame>
<form class="query" role="search" data-index="${page.navigation.indexes.searchData}">
<input type="search" name="q" aria-label="${words.search}" placeholder="${words["search-prompt"]}" autocomplete="off" autocapitalize="off">
<button class="button">${words["search-submit"]}</button>
</form>
<noscript><p><a href="${page.navigation.root}index.html">${words["search-no-script"]}</a></p></noscript>
<p class="found" role="status" data-found="${words["search-found"]}" data-nothing="${words["search-nothing"]}" data-failed="${words["search-failed"]}"></p>
<ol class="hits" id="results"></ol>
<button class="button more-hits" type="button" hidden>${words["search-more"]}</button>
<template id="_hit"><li><img class="thumbnail" alt="" width="176" height="56"><a></a><p class="where"></p><p class="excerpt"></p></li></template>
<script defer src="${page.navigation.root}assets/words.js"></script>
<script defer src="${page.navigation.root}assets/search.js"></script>
</@layout.frame>
